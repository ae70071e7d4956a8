import type { Routes } from '@angular/router';

export const routes: Routes = [
  { path: '', loadComponent: () => import('./home') },
  // Matches every address, so it stays last.
  { path: '**', redirectTo: '' },
];
