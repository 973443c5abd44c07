namespace ProtocolGoals.Skeletons;

internal sealed partial class Order
{
    /// <summary>
    /// Makes an order from another by several changes at the cost of one copy. It writes only to a copy that it has
    /// made and not yet given out, so no order that anyone holds ever changes.
    /// </summary>
    internal ref struct Builder(Order start)
    {
        private Order _order = start;
        private bool _isOwnCopy;

        public readonly bool Precedes(int earlier, int later) => _order.Precedes(earlier, later);

        /// <summary>Adds unordered nodes at the end, until there are so many.</summary>
        public void Extend(int count)
        {
            _order = _order.Copy(count);
            _isOwnCopy = true;
        }

        /// <summary>Adds an edge and all that follows from it.</summary>
        public void Add(int earlier, int later)
        {
            if (Precedes(earlier, later))
            {
                return;
            }

            var order = Writable();
            for (var node = 0; node < order.Count; node++)
            {
                if (node == later || order.Precedes(later, node))
                {
                    order.Inherit(earlier, node);
                    order.Set(earlier, node);
                }
            }
        }

        /// <summary>Removes an edge. The caller must leave none missing that two others imply.</summary>
        public void Remove(int earlier, int later) => Writable().Clear(earlier, later);

        /// <summary>Adds every edge that others imply.</summary>
        public void Close()
        {
            var order = Writable();
            for (var middle = 0; middle < order.Count; middle++)
            {
                for (var node = 0; node < order.Count; node++)
                {
                    if (order.Precedes(middle, node))
                    {
                        order.Inherit(middle, node);
                    }
                }
            }
        }

        /// <summary>The order so far. It is the one that the builder began with if nothing was changed.</summary>
        public Order Build()
        {
            _isOwnCopy = false;
            return _order;
        }

        private Order Writable()
        {
            if (!_isOwnCopy)
            {
                Extend(_order.Count);
            }

            return _order;
        }
    }
}
