(herald "Macros from another file" (bound 6))

(include "ticket.macros")

(defprotocol tickets basic
  (defrole user
    (vars (u s name) (k skey) (m text))
    (trace (fetch u k s) (send (enc m k))))
  (defrole office
    (vars (u s name) (k skey))
    (trace (recv u) (send (ticket u k s)))
    (uniq-orig k)))

(defskeleton tickets (vars (u s name)) (defstrand user 3 (u u) (s s)) (non-orig (ltk u s)))
(defskeleton tickets (vars (u s name) (m text)) (defstrand user 3 (u u) (s s) (m m)) (deflistener m) (non-orig (ltk u s)) (uniq-orig m))
