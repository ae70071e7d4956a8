export interface Schema {
  name: string;
  /** The generator sync-scopes keeps these current. */
  scope: 'shared' | 'shop';
}
