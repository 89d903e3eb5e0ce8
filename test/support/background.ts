import { constants, setPriority } from 'node:os';

// Tests that only compute give way to the bots that run beside them, whose timers other tests race.
setPriority(constants.priority.PRIORITY_LOW);
