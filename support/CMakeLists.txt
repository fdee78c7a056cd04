elab_library(support USES fmt::fmt PRIVATE Boost::context tomlplusplus::tomlplusplus)
elab_embed(support profiles profiles/*.toml)
elab_embed(support catalogue catalogue/*.toml)
