import type { Cost } from '../costs';
import { inOtherLanguage } from '../other-language';
import { refuse, ServiceError } from '../service-error';
import type { World } from '../world';
import { charge, end, endedError, type ActiveExecution } from './active-execution';
import { intoRealm } from './realm';
import { requireScope } from './scopes';
import { compileSignature, describeArguments } from './signature';

/** What a service object stands for. Each kind adds its own fields. */
export interface Self {
  active: ActiveExecution;
}

type Body<S> = (self: S, ...args: never[]) => unknown;

export interface Method<S> {
  cost: Cost;
  signature: string;
  body: Body<S>;
  /** Whether it returns the object it was called on. */
  chains: boolean;
  /** In place of the class's. */
  scopes: string[] | undefined;
}

export function method<S>(cost: Cost, signature: string, body: Body<S>, scopes?: string[]): Method<S> {
  return { cost, signature, body, chains: false, scopes };
}

export function chain<S>(cost: Cost, signature: string, body: Body<S>, scopes?: string[]): Method<S> {
  return { cost, signature, body, chains: true, scopes };
}

interface ClassOptions<S> {
  scopes?: string[];
  /** Runs before every method, to refuse when what the object stands for is gone or out of reach. */
  guard?: (self: S, cost: Cost) => void;
}

export interface ServiceClass<S> {
  /** `fields` are the enums and sub-services that hang on the object. */
  create(self: S, fields?: object): object;
  /** What an object of this class stands for. */
  selfOf(object: object): S;
}

/** Every method on offer, for comparing with Google's reference. */
export const CATALOGUE: { className: string; methodName: string; cost: Cost; signature: string; scopes: string[] }[] =
  [];

class ServiceObject {
  readonly #self: Self;
  constructor(self: Self) {
    this.#self = self;
  }
  static selfOf(object: object): Self {
    return (object as ServiceObject).#self;
  }
}

export function defineClass<S extends Self>(
  className: string,
  { scopes: classScopes = [], guard }: ClassOptions<S>,
  methods: Record<string, Method<S>>,
): ServiceClass<S> {
  class Defined extends ServiceObject {}
  const selfOf = (object: object): S => ServiceObject.selfOf(object) as S;
  Object.assign(Defined.prototype, { [Symbol.toStringTag]: className, toString: () => className });

  for (const [methodName, { cost, signature, body, chains, scopes = classScopes }] of Object.entries(methods)) {
    const name = `${className}.${methodName}`;
    const accepts = compileSignature(signature);
    CATALOGUE.push({ className, methodName, cost, signature, scopes });
    Object.assign(Defined.prototype, {
      [methodName](this: object, ...args: never[]): unknown {
        const self = selfOf(this);
        return serviceCall(self.active, name, cost, () => {
          if (!accepts(args)) {
            refuse(`The parameters (${describeArguments(args)}) don't match the method signature for ${name}.`);
          }
          requireScope(self.active, scopes, name);
          guard?.(self, cost);
          const result = body(self, ...args);
          return chains ? this : intoRealm(self.active.realm, result ?? null);
        });
      },
    });
  }
  return { create: (self, fields) => Object.assign(new Defined(self), fields), selfOf };
}

function isOut({ outages, now }: World, name: string): boolean {
  return outages.some(({ calls, from, until }) => now >= from && now < until && new RegExp(calls).test(name));
}

function passingFailure(name: string): ServiceError {
  const message = "We're sorry, a server error occurred. Please wait a bit and try again.";
  return name.startsWith('Drive.') ? new ServiceError(message, 503, 'backendError') : new ServiceError(message);
}

/** The one path of every call: it is counted, may be paused, killed or failed, and costs time. */
function serviceCall(active: ActiveExecution, name: string, cost: Cost, act: () => unknown): unknown {
  if (active.ended) throw endedError(active);
  const { record, options } = active;
  const number = record.calls + 1;
  try {
    options.faults?.beforeCall?.({ number, name });
    if (number === options.faults?.killAt) end(active, { killed: true });
    record.calls = number;
    record.callNames.push(name);
    charge(active, cost);
    if (isOut(active.world, name)) throw passingFailure(name);
    if (number !== options.faults?.failAt) return act();
    if (options.faults.failAfterEffect) act();
    throw passingFailure(name);
  } catch (error) {
    if (error instanceof ServiceError) throw scriptException(active, error);
    if (!active.ended) active.hostFault = { error };
    active.ended = true;
    throw endedError(active);
  }
}

function scriptException(active: ActiveExecution, { message: english, status, reason }: ServiceError): Error {
  const message = active.world.switches.errorLanguage === 'english' ? english : inOtherLanguage(english);
  const error = new active.realm.Error(message);
  if (status === undefined) return Object.assign(error, { name: 'Exception' });
  const details = intoRealm(active.realm, { code: status, message, errors: [{ reason, message }] });
  return Object.assign(error, { name: 'GoogleJsonResponseException', details });
}

/** Apps Script's enum values are objects that print as their names, and are not equal to those strings. */
export interface EnumValue<Name extends string = string> {
  toString(): Name;
}

/** Every enum on offer, for comparing with Google's reference. */
export const ENUMS = new Map<string, readonly string[]>();

export function defineEnum<const Name extends string>(
  type: string,
  names: readonly Name[],
): Record<Name, EnumValue<Name>> {
  ENUMS.set(type, names);
  const valueOf = (name: Name): EnumValue<Name> =>
    Object.freeze(
      Object.create({ [Symbol.toStringTag]: type, toString: () => name, toJSON: () => name, name: () => name }),
    );
  const values = Object.fromEntries(names.map((name) => [name, valueOf(name)]));
  return Object.freeze(values) as Record<Name, EnumValue<Name>>;
}
