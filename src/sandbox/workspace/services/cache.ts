import { LIMITS } from '../limits';
import { defineClass, method, type Self } from '../runtime/service';
import { refuse } from '../service-error';

const DEFAULT_SECONDS = 600;

function remove({ active: { script, world } }: Self, key: string): void {
  script.cache = script.cache.filter((entry) => entry.key !== key && entry.until > world.now);
}

const Cache = defineClass<Self>(
  'Cache',
  {},
  {
    get: method(
      'ask',
      'string',
      ({ active }, key: string) =>
        active.script.cache.find((entry) => entry.key === key && entry.until > active.world.now)?.value,
    ),
    put: method(
      'ask',
      'string, string, int?',
      ({ active }, key: string, value: string, seconds: number = DEFAULT_SECONDS) => {
        if (Buffer.byteLength(value) > LIMITS.cacheValueBytes) refuse('Argument too large: value');
        remove({ active }, key);
        active.script.cache.push({
          key,
          value,
          until: active.world.now + Math.min(seconds, LIMITS.cacheSeconds) * 1000,
        });
      },
    ),
    remove: method('ask', 'string', remove),
  },
);

export const CacheService = defineClass<Self>(
  'CacheService',
  {},
  {
    getScriptCache: method('ask', '', ({ active }) => Cache.create({ active })),
  },
);
