/** A line such as `[name]`, which starts as a JSON list does and is none. */
export const SECTION_HEADER = /^\[(?!(true|false|null)\])[\p{L}_.][^"[\]]*\]\s*($|[;#])/u;
