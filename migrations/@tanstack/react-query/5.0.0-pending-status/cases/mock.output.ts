import { useMutation } from '@tanstack/react-query';

vi.mock('@tanstack/react-query');
vi.mocked(useMutation).mockReturnValue({ isPending: true, status: 'pending' });
