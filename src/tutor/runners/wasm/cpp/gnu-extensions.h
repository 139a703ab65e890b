// Contest templates include g++'s extensions and seldom use them. These declarations let such a template compile.
// Nothing is defined, so a real use fails with one of these namespaces in its error.
#pragma once

namespace __gnu_pbds {
struct null_type;
struct rb_tree_tag;
struct splay_tree_tag;
struct ov_tree_tag;
template <class, class, class, class> struct tree_order_statistics_node_update;
template <class, class, class, class> struct null_node_update;
template <class Key, class Mapped, class Less = void, class Tag = void,
          template <class, class, class, class> class Update = null_node_update>
struct tree;
template <class...> struct gp_hash_table;
template <class...> struct cc_hash_table;
}  // namespace __gnu_pbds

namespace __gnu_cxx {
template <class...> struct rope;
using crope = rope<char>;
}  // namespace __gnu_cxx
