import { HttpResponse, type StrictResponse, cleanUrl, handleRequest } from 'msw';
import { http } from 'msw/core/http';

export const found = (url: string): StrictResponse<string> => HttpResponse.text(cleanUrl(url));
export const resolve = (request: Request) => handleRequest(request, '1', [http.get('/', resolver)]);
