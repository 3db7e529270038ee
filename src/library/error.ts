import * as v from 'valibot';
import type * as Api from './api.d.ts';

export class KatydidError extends Error implements Api.KatydidError {
  override readonly name = 'KatydidError';

  constructor(
    readonly code: Api.KatydidError['code'],
    message: string,
    readonly problems: Api.Problem[] = [],
  ) {
    super(message);
  }
}

/** A caller in plain JavaScript has no type checker to tell them. */
export function argument<Schema extends v.GenericSchema>(
  name: string,
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = [name, v.getDotPath(issue) ?? []].flat().join('.');
  const reason = issue.expected === 'never' ? 'There is no such setting' : issue.message;
  throw new KatydidError('bad-argument', `${path} can't be used. ${reason}.`);
}
