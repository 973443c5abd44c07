# A device that loads and sends its serial has a key of its own.
protocol: serial-is-no-epoch
roles:
  Factory:
    self: s
    vars: { s: name, master: skey, id: nonce, l: locn, old: mesg }
    knows: [master]
    fresh: [id]
    trace: [ {load: old at l}, {store: '("key", id, hash(master, id)) at l'} ]
  Device:
    self: d
    vars: { d: name, id: nonce, dk: mesg, l: locn }
    trace: [ {load: '("key", id, dk) at l'}, {send: 'id, enc("hello", dk)'} ]
  Server:
    self: s
    vars: { a: name, s: name, master: skey, id: nonce, k: skey }
    knows: [master]
    fresh: [k]
    trace: [ {recv: 'id, enc("hello", hash(master, id))'}, {send: 'enc(k, a, s, ltk(a, s)), enc("backup", k, master)'} ]
  Client:
    self: a
    vars: { a: name, s: name, k: skey, t: mesg }
    trace: [ {recv: 'enc(k, a, s, ltk(a, s)), t'}, {send: 'hash(k)'} ]
standard: true
