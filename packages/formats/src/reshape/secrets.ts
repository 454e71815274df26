import { SECURE_STRING, stringLeaf, UNRESOLVED, type Value } from '@psdata/model/internal';
import { DEPTH_CEILING, depthError } from '@psdata/text/internal';
import { withChildren, withTextKeys } from './children.js';

const REDACTED = '<redacted>';

/** Source text that could not be evaluated may spell out the secret that it would make. */
function isSecret(value: Value): boolean {
  if (value.type === SECURE_STRING) return true;
  if (value.type !== UNRESOLVED || value.kind !== 'leaf') return false;
  return /SecureString|Credential/i.test(String(value.value));
}

/** The value with a placeholder for each SecureString. References and cycles stay as they are. */
export function redactSecrets(root: Value): Value {
  let copies: Map<Value, Value> | undefined;
  let depth = 0;

  function redactInside(value: Value): Value {
    if (++depth > DEPTH_CEILING + 1) throw depthError(DEPTH_CEILING);
    let result = withTextKeys(withChildren(value, redact), (key) =>
      isSecret(key) ? REDACTED : undefined,
    );
    // A key can be an object, and hold a secret as any other does.
    if (result.kind === 'map' && result.keys.some((key) => key.kind !== 'leaf' || key.extra))
      result = { ...result, keys: result.keys.map(redact) };
    depth--;
    return result;
  }

  function redact(value: Value): Value {
    if (isSecret(value)) return stringLeaf(REDACTED);
    if (value.kind === 'leaf' && !value.extra) return value;
    if (!value.shared) return redactInside(value);
    const known = (copies ??= new Map<Value, Value>()).get(value);
    if (known) return known;
    // The copy must exist before its content, which may refer to it.
    const copy = { ...value };
    copies.set(value, copy);
    return Object.assign(copy, redactInside(value));
  }

  return redact(root);
}
