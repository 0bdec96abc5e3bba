import { LIMITS } from '../limits';
import { chain, defineClass, method, type Self } from '../runtime/service';
import { refuse } from '../service-error';
import { addUsage, quotaLeft, refuseOverQuota } from '../users';
import type { PropertyStore } from '../world';

interface StoreSelf extends Self {
  owner: { properties: PropertyStore };
}

function guard({ active: { world, user } }: StoreSelf): void {
  if (quotaLeft(world, user, 'propertyCalls') === 0) refuseOverQuota('properties');
  addUsage(world, user, 'propertyCalls', 1);
}

function write({ owner }: StoreSelf, entries: [string, unknown][], deleteOthers = false): void {
  const store = new Map(deleteOthers ? [] : owner.properties);
  for (const [key, value] of entries) {
    if (typeof value !== 'string') refuse('Invalid argument: value');
    if (Buffer.byteLength(value) > LIMITS.propertyBytes) refuse('Argument too large: value');
    store.set(key, value);
  }
  const properties = [...store];
  const bytes = properties.reduce((sum, [key, value]) => sum + Buffer.byteLength(key) + Buffer.byteLength(value), 0);
  if (bytes > LIMITS.propertyStoreBytes) {
    refuse('You have exceeded the property storage quota. Please remove some properties and try again.');
  }
  owner.properties = properties;
}

const Properties = defineClass<StoreSelf>(
  'Properties',
  { guard },
  {
    getProperties: method('ask', '', ({ owner }) => Object.fromEntries(owner.properties)),
    getProperty: method(
      'ask',
      'string',
      ({ owner }, key: string) => owner.properties.find(([other]) => other === key)?.[1],
    ),
    getKeys: method('ask', '', ({ owner }) => owner.properties.map(([key]) => key)),
    setProperty: chain('ask', 'string, string', (self, key: string, value: string) => write(self, [[key, value]])),
    setProperties: chain('ask', 'object, boolean?', (self, values: object, deleteOthers?: boolean) =>
      write(self, Object.entries(values), deleteOthers),
    ),
    deleteProperty: chain('ask', 'string', ({ owner }, key: string) => {
      owner.properties = owner.properties.filter(([other]) => other !== key);
    }),
    deleteAllProperties: chain('ask', '', (self) => write(self, [], true)),
  },
);

export const PropertiesService = defineClass<Self>(
  'PropertiesService',
  {},
  {
    getScriptProperties: method('ask', '', ({ active }) => Properties.create({ active, owner: active.script })),
    getUserProperties: method('ask', '', ({ active }) => {
      const stores = active.script.userProperties;
      const owner = stores.find(({ user }) => user === active.user.address) ?? {
        user: active.user.address,
        properties: [],
      };
      if (!stores.includes(owner)) stores.push(owner);
      return Properties.create({ active, owner });
    }),
  },
);
