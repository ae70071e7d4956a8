import { useQuery } from '@tanstack/react-query';
import { settings } from 'elsewhere';

export const useBooks = () => useQuery({ queryKey: ['books'], ...settings.get('books') });
