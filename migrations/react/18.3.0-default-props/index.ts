import { defineMigration } from 'depmigrate';
import { moveDefaultProps } from '../default-props/move-default-props.js';

export default defineMigration(moveDefaultProps);
