# Other begins like Open and knows an x, which says nothing of the x in the runs of Open.
protocol: branch-lends-no-assumption
roles:
  Open: {vars: {c: nonce, x: text, s: text, w: skey}, trace: [recv: c, recv: 'enc(hash(x),s,w)', send: s]}
  Send: {vars: {x: text, s: text, w: skey}, fresh: [x, s], trace: [send: 'enc(hash(x),s,w)']}
  Other: {vars: {c: nonce, x: text}, knows: [x], trace: [recv: c, send: 'hash(c,x)']}
goals:
  role-added: {if: 'Send1(n,w=w,s=s) and Non(w) and Lsn(m,s)', then: 'false'}
  role-added-run: {if: 'Send1(n,x=x,w=w,s=s) and Open3(o,x=x,w=w,s=s) and Non(w) and Lsn(m,s)', then: 'false'}
