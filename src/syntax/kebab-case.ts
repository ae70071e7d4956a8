/** `DatePicker` as `date-picker`. */
export function kebabCase(name: string): string {
  return name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
}
