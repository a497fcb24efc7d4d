export const lines = (...parts: string[]): string => parts.join('\n') + '\n';
