import { expect, test } from 'vitest';
import { ownAddresses } from '../../../main/network/own-addresses';

const REAL = 'a4:c3:f0:11:22:33';
const adapter = (address, mac = REAL, netmask = '255.255.255.0') => [
  { address, mac, netmask, family: 'IPv4', internal: false },
];

test.each([
  ['vEthernet (Default Switch)', adapter('172.20.0.1', '00:15:5d:01:02:03')],
  ['Ethernet 2', adapter('192.168.56.1', '0a:00:27:00:00:0c')],
  ['Ethernet 3', adapter('10.8.0.6', '00:05:9a:3c:7a:00')],
  ['Leitstelle', adapter('10.9.0.2', REAL, '255.255.255.255')],
  ['OpenVPN Data Channel Offload', adapter('10.8.0.6')],
  ['utun4', adapter('100.64.0.7', '00:00:00:00:00:00')],
  ['docker0', adapter('172.17.0.1', '5e:11:22:33:44:55')],
  ['Ethernet', adapter('169.254.3.4')],
])('the WLAN comes before %s, which stays on offer', (name, other) => {
  expect(ownAddresses({ [name]: other, WLAN: adapter('192.168.8.20') })).toEqual([
    '192.168.8.20',
    other[0].address,
  ]);
});

test('where Hyper-V has taken over the real adapter, that one comes first', () => {
  expect(
    ownAddresses({
      Loopback: [{ ...adapter('127.0.0.1')[0], internal: true }],
      'vEthernet (WSL)': adapter('172.20.0.1', '00:15:5d:01:02:03'),
      'vEthernet (Extern)': adapter('192.168.8.20'),
    }),
  ).toEqual(['192.168.8.20', '172.20.0.1']);
});
