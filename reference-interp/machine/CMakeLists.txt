elab_library(machine USES elab_support PRIVATE Boost::context)
