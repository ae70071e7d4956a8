import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { generatedKey, generated, mystery } from 'elsewhere'
import { api } from './api'
import { bookKeys, staleFilter } from './keys'

export function useBook(id, options) {
  return useQuery({
    ...options,
    queryKey: bookKeys.detail(id),
    queryFn: api.getBook,
  })
}

export function useSave(...rest) {
  const client = useQueryClient()
  const refresh = (key) => client.invalidateQueries({ queryKey: key })
  refresh(bookKeys.all)
  client.invalidateQueries(staleFilter)
  useQuery({ queryKey: generatedKey(1), queryFn: () => generated() })
  client.invalidateQueries({ queryKey: generatedKey(2) })
  client.invalidateQueries(mystery)
  useQuery(bookKeys.all, generated)
  useQuery(...rest)
  useQuery(bookKeys.all, api.getBook, { queryKey: ['ignored'] })
  return useMutation({ mutationFn: api.saveBook })
}
