import { QueryClient } from 'react-query';

export function refresh(client: QueryClient, active: boolean) {
  client.refetchQueries(['books'], { type: 'active' });
  client.refetchQueries({ type: 'inactive', stale: true });
  client.removeQueries(['books'], { type: 'all' });
  client.cancelQueries({ fetchStatus: 'fetching' });
  client.invalidateQueries(['books'], { refetchType: 'all' });
  client.invalidateQueries(['books'], { refetchType: 'none' });
  client.invalidateQueries(['books'], { refetchType: 'inactive' });
  client.invalidateQueries(['books'], { type: 'inactive', refetchType: 'none' });
  client.invalidateQueries(['books', { active: true }]);
  client.refetchQueries(['books'], { active });
  client.refetchQueries(['books'], { active: false, inactive: false });
}
