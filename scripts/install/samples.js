export const KILN = "@{\n    Name = 'O''Neil'\n    'Font-Size' = 12\n}\n";
export const KILN_JSON = `{"Name":"O'Neil","Font-Size":12}`;
