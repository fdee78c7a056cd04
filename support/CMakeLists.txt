elab_library(support USES fmt::fmt PRIVATE Boost::context tomlplusplus::tomlplusplus)
