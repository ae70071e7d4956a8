import type { ts } from 'ts-morph';
import type { Apis, Pair } from '../api/pair.js';
import type { PackageUsages } from '../package-usages.js';
import type { Breaks } from './breaks.js';

/** The state of one search for the places that an upgrade breaks. */
export interface Search {
  apis: Apis;
  usages: PackageUsages;
  breaks: Breaks;
  /** The new version, for messages. */
  version: string;
  /** Checks what a callback does with a parameter that the package gives it. */
  checkParameter(parameter: ts.ParameterDeclaration, pair: Pair): void;
}
