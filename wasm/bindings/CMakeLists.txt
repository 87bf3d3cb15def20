add_executable(engine)
schedlab_sources(engine ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(engine PRIVATE schedlab_core)
target_compile_options(engine PRIVATE -Os)
set_target_properties(engine PROPERTIES SUFFIX .cjs)

# The package hands the glue a compiled module, so the glue loads nothing and serves Node as well.
# An unoptimised build would assert that it is in a browser.
#
# Engines optimise a hot function only for its next call. A kernel that Binaryen inlined into a
# solver's outer loop would therefore stay unoptimised for the whole run.
target_link_options(engine PRIVATE
  --bind -sMODULARIZE -sENVIRONMENT=web,worker -sASSERTIONS=0 -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sINCOMING_MODULE_JS_API=instantiateWasm
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20)
