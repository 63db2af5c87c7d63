import type { NetworkInterfaceInfo } from 'node:os';

const VIRTUAL_NAME =
  /^(vEthernet|docker|br-|veth|virbr|lxc|lxd|vmnet|vboxnet|bridge|u?tun|tap|wg|zt|ppp|ipsec)|vpn|vmware|virtualbox|hyper-v|wireguard|wintun|tailscale|zerotier|hamachi/i;

/**
 * Windows calls many virtual adapters just "Ethernet 2". These are the hardware addresses of tunnels,
 * TAP, Hyper-V, VMware, VirtualBox, Parallels, Docker, Cisco, Fortinet and GlobalProtect.
 */
const VIRTUAL_MAC =
  /^(00:00:00|00:ff|00:15:5d|00:50:56|0a:00:27|00:1c:42|02:42|00:05:9a|00:09:0f|02:50:41)/i;

/**
 * Counts the signs of a virtual adapter. One alone may mislead: Hyper-V's external switch is the
 * real network.
 */
function penaltyOf(name: string, { address, mac, netmask }: NetworkInterfaceInfo): number {
  const signs = [VIRTUAL_NAME.test(name), VIRTUAL_MAC.test(mac), netmask === '255.255.255.255'];
  const isSelfAssigned = address.startsWith('169.254.');
  return 2 * signs.filter(Boolean).length + Number(isSelfAssigned);
}

/** This computer's addresses, the one a tablet most likely reaches first, since the QR code shows that. */
export function ownAddresses(adapters: NodeJS.Dict<NetworkInterfaceInfo[]>): string[] {
  return Object.entries(adapters)
    .flatMap(([name, addresses = []]) =>
      addresses
        .filter(({ family, internal }) => family === 'IPv4' && !internal)
        .map((info) => ({ address: info.address, penalty: penaltyOf(name, info) })),
    )
    .sort((a, b) => a.penalty - b.penalty)
    .map(({ address }) => address);
}
