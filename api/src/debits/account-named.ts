import type { Where } from '../graphql/models.js';
import { containing } from '../lists/filters.js';

export function accountNamed(text: string): Where<'Account'> {
  return { OR: [{ name: containing(text) }, { number: containing(text) }] };
}
