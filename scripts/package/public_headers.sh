# shellcheck shell=bash
# The headers that are installed, and whose functions the shared library shows. Every other header
# of the model and the driver says at its top that it is not public.

# shellcheck disable=SC2034 # the caller reads it
PUBLIC_HEADERS=(
    tb_c/model/{bilinear,error,framer,kernel,picture,polyphase,table}.h
    tb_c/driver/{driver,fit,mode,registers,result,tiles}.h
)
