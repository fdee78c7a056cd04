# Builds the machine that the three interpreters share.
elab_library(machine USES elab_support PRIVATE Boost::context)
