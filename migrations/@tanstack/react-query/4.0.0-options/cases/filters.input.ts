import { QueryClient } from 'react-query';

export function refresh(client: QueryClient, active: boolean) {
  client.refetchQueries(['books'], { active: true });
  client.refetchQueries({ active: false, stale: true });
  client.removeQueries(['books'], { active: true, inactive: true });
  client.cancelQueries({ fetching: true });
  client.invalidateQueries(['books'], { refetchInactive: true });
  client.invalidateQueries(['books'], { refetchActive: false });
  client.invalidateQueries(['books'], { refetchActive: false, refetchInactive: true });
  client.invalidateQueries(['books'], { active: false });
  client.invalidateQueries(['books', { active: true }]);
  client.refetchQueries(['books'], { active });
  client.refetchQueries(['books'], { active: false, inactive: false });
}
