import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { generatedKey, generated, mystery } from 'elsewhere'
import { api } from './api'
import { bookKeys, staleFilter } from './keys'

export function useBook(id, options) {
  return useQuery(bookKeys.detail(id), api.getBook, options)
}

export function useSave(...rest) {
  const client = useQueryClient()
  const refresh = (key) => client.invalidateQueries(key)
  refresh(bookKeys.all)
  client.invalidateQueries(staleFilter)
  useQuery(generatedKey(1), () => generated())
  client.invalidateQueries(generatedKey(2))
  client.invalidateQueries(mystery)
  useQuery(bookKeys.all, generated)
  useQuery(...rest)
  useQuery(bookKeys.all, api.getBook, { queryKey: ['ignored'] })
  return useMutation(api.saveBook)
}
