import { render } from 'react-dom';

function attachPicker() {
  $('.date').datepicker();
}

render(<Booking />, document.getElementById('booking'));
attachPicker();
