// Short English words. Longer runs of letters are words unless proved otherwise, but these could pass for xy or abc.

const wordsOf = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Also likely as products, as in ax + by. They are words where they stand beside an operand with no sign between. */
export const DOUBTFUL_WORDS = wordsOf('am an as at be by he hi it me my up us we');

/** A product only where each of the letters also stands alone. The last few hold a function or π, as "sing" does. */
export const SHORT_WORDS = wordsOf(`
  do go no of oh ok on so to
  add age ago aid aim air ant ape arc arm art ask ate bad bag bar bat bed bee beg bet big bin bit box boy bug bus buy
  can cap car cat cow cry cub cup cut dad day den did die dig dim div dog dot dry due ear eat egg end eye fan far fat fee
  few fit fix fly foo fox fun gap gas get god got gum gun guy had ham has hat hen her hex hey hid him his hit hot how huh
  ice ill ink int its jam jar jet job joy key kid lab law lay led leg let lid lie lip lit lol lot low mad man map may men
  met mid mix mom mud nan neg net new nil nor now nth num nut off oil old one opt our out owe own pan pay pen per pet pls
  pop pos pot pow put ran rat raw red rid rob rod row run sad sat saw say sea sec see set she sir sit six sky son sqr sub
  sun sup tag tap tax tea ten the tie tip ton too top toy try two use val van var via vow war was way web wet who why win
  won wow xor yes yet you zoo
  noon pie pig pin pit pies pick pile pink pipe spin sine sing sink sins since cost costs tank tans mode logs sums roots
`);
