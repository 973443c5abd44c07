;; Declared sorts and operators are not confused with the built-in ones, nor with each other.
(defprotocol shop basic
  (defrole buyer
    (vars (p price) (n text) (k badge) (s skey))
    (trace (send (seal (offer p n) k)) (recv (stamp (digest p n) (invk k))) (send (box n s)))
    (uniq-orig n))
  (defrole seller
    (vars (p price) (n text) (k badge))
    (trace (recv (seal (offer p n) k)) (send (stamp (digest p n) (invk k)))))
  (defrole wrong-hash
    (vars (p price) (n text) (k badge))
    (trace (recv (seal (offer p n) k)) (send (stamp (hash p n) (invk k)))))
  (defrole wrong-tuple
    (vars (p price) (n text) (k badge))
    (trace (recv (seal p n k)) (send n)))
  (defrole wrong-sort
    (vars (p n text) (k badge))
    (trace (recv (seal (offer p n) k)) (send n)))
  (defrole wrong-cipher
    (vars (n text) (s skey))
    (trace (recv (wrap n s)) (send n)))
  (lang (price atom) (badge akey) (digest hash) (offer (tuple 2)) (seal aenc) (stamp sign) (box senc) (wrap enc)))

(defskeleton shop (vars (k badge)) (defstrand buyer 2 (k k)) (non-orig (invk k)))
(defskeleton shop (vars (k badge) (n text) (s skey)) (defstrand buyer 3 (k k) (n n) (s s)) (deflistener n) (non-orig (invk k) s))
(defskeleton shop (vars (k badge) (n text)) (defstrand buyer 3 (k k) (n n)) (deflistener n) (non-orig (invk k)))
