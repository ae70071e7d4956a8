import 'antd/dist/reset.css';
import 'antd/dist/antd.dark.css';
import 'antd/es/button/style/css';
import 'antd/dist/antd.min.js';
import german from 'antd/lib/locale/de_DE';
