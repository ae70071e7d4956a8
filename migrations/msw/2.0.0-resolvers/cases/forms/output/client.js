export const send = (form) => fetch('/covers', { method: 'POST', body: new FormData(form) });
