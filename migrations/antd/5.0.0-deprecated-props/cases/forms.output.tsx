import { Table, Tag } from 'antd';
import Modal from 'antd/lib/modal';

const columns = [{ title: 'Name', filterDropdownOpen: true }];

export const Dialog = ({ visible }: { visible: boolean }) => (
  <Modal open={visible}>
    <Table columns={columns} />
    <Tag visible={visible}>New</Tag>
  </Modal>
);
