import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parse } from 'dotenv';
import { decoderFor } from './encoding.js';
import { inputError, systemCode } from './errors.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Settings {
  readonly timeLimitMs: number;
  readonly workers: number;
  readonly logLevel: string | undefined;
}

export interface BotSettings {
  readonly token: string;
  readonly guildId: string | undefined;
  readonly apiUrl: string | undefined;
  readonly shards: { readonly ids: number[]; readonly count: number } | undefined;
  readonly health: { readonly host: string; readonly port: number } | undefined;
  /** How long to wait before exiting after a fault, for a supervisor that does not back off. */
  readonly restartDelayMs: number;
}

const NAMES = [
  'DISCORD_TOKEN',
  'DISCORD_GUILD_ID',
  'DISCORD_API_URL',
  'TIME_LIMIT_MS',
  'WORKERS',
  'LOG_LEVEL',
  'SHARDS',
  'SHARD_COUNT',
  'HEALTH_PORT',
  'HEALTH_HOST',
  'RESTART_DELAY_MS',
] as const;
type Name = (typeof NAMES)[number];

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];

const tidy = (value = ''): string =>
  value
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^["'“‘„](.*)["'”’“]$/s, '$1')
    .trim();

function readDotenv(path: string): Environment {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const code = systemCode(error);
    // A folder called .env is usually a Python environment, and none of our business.
    if (code === 'ENOENT' || code === 'EISDIR') return {};
    throw inputError(`${path} cannot be read (${code}).`);
  }
  const text = decoderFor(bytes)
    .decode(bytes)
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Zs}/gu, ' ');
  const values = Object.fromEntries(Object.entries(parse(text)).map(([name, value]) => [name.toUpperCase(), value]));
  const unread = NAMES.find((name) => !(name in values) && new RegExp(`^[^#\\r\\n=]*\\b${name}\\b`, 'im').test(text));
  if (unread) throw inputError(`${path} has a line for ${unread} that cannot be read. Write it as ${unread}=value.`);
  return values;
}

/** The settings of the process, and those of a `.env` file where the process has none. Blank means unset. */
export function loadEnvironment(own: Environment, path = '.env'): Environment {
  const saved = readDotenv(path);
  return Object.fromEntries(NAMES.map((name) => [name, tidy(own[name] ?? saved[name]) || undefined]));
}

/** Values are never echoed, in case a token was pasted on the wrong line. */
function setting<T>(env: Environment, name: Name, expected: string, read: (text: string) => T | false): T | undefined {
  const text = env[name];
  const value = text === undefined ? undefined : read(text);
  if (value === false) throw inputError(`${name} must be ${expected}.`);
  return value;
}

const wholeNumber = (env: Environment, name: Name, least: number, most: number): number | undefined =>
  setting(env, name, `a whole number from ${least} to ${most}, in plain digits`, (text) => {
    return /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most && Number(text);
  });

export function readSettings(env: Environment): Settings {
  return {
    // An interaction can be answered for 15 minutes, and a job may wait before it runs.
    timeLimitMs: wholeNumber(env, 'TIME_LIMIT_MS', 1, 600_000) ?? 10_000,
    workers: wholeNumber(env, 'WORKERS', 1, 256) ?? Math.max(2, availableParallelism()),
    logLevel: setting(env, 'LOG_LEVEL', `one of ${LOG_LEVELS.join(', ')}`, (text) => {
      return LOG_LEVELS.includes(text.toLowerCase()) && text.toLowerCase();
    }),
  };
}

function readShards(env: Environment): BotSettings['shards'] {
  const count = wholeNumber(env, 'SHARD_COUNT', 1, 100_000);
  const ids = setting(
    env,
    'SHARDS',
    'a list such as 0,1 of numbers below SHARD_COUNT, which must be set too',
    (text) => {
      const listed = /^\[?\s*\d+(\s*,\s*\d+)*\s*\]?$/.test(text) ? (text.match(/\d+/g) ?? []).map(Number) : [];
      return listed.length > 0 && listed.every((id) => id < (count ?? 0)) && [...new Set(listed)];
    },
  );
  return count === undefined ? undefined : { count, ids: ids ?? Array.from({ length: count }, (_, id) => id) };
}

/** Undefined without a token. */
export function readBotSettings(env: Environment): BotSettings | undefined {
  const token = setting(
    env,
    'DISCORD_TOKEN',
    "the token from the Bot page of Discord's developer portal, in one piece",
    (text) => {
      const bare = tidy(text.replace(/^Bot\s+/i, ''));
      return /^[\w.+/=-]+$/.test(bare) && bare;
    },
  );
  if (token === undefined) return undefined;
  const port = wholeNumber(env, 'HEALTH_PORT', 0, 65_535);
  return {
    token,
    guildId: setting(
      env,
      'DISCORD_GUILD_ID',
      "a server's id of 17 to 20 digits",
      (text) => /^\d{17,20}$/.test(text) && text,
    ),
    apiUrl: setting(env, 'DISCORD_API_URL', 'an http or https address without the version', (text) => {
      return /^https?:\/\//i.test(text) && URL.canParse(text) && !/\/v\d+\/*$/.test(text) && text.replace(/\/+$/, '');
    }),
    shards: readShards(env),
    health: port === undefined ? undefined : { host: env.HEALTH_HOST ?? '127.0.0.1', port },
    restartDelayMs: wholeNumber(env, 'RESTART_DELAY_MS', 0, 86_400_000) ?? 0,
  };
}
