import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

function attachPicker() {
  $('.date').datepicker();
}

flushSync(() => createRoot(document.getElementById('booking')).render(<Booking />));
attachPicker();
