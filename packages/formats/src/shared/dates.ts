export const DATE_TIME = 'System.DateTime';
export const DATE_TIME_OFFSET = 'System.DateTimeOffset';
export const DATE_ONLY = 'System.DateOnly';
export const TIME_ONLY = 'System.TimeOnly';

export const DATE_TYPES: readonly string[] = [DATE_TIME, DATE_TIME_OFFSET, DATE_ONLY, TIME_ONLY];
