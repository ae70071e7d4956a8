import { defineMigration, reportEsmOnly } from 'depmigrate';

export default defineMigration(reportEsmOnly);
