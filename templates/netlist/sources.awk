# What the list of gates cannot tell is looked up in the VHDL.

# An architecture may stand in another file than its entity.
function file_of(gate, entity,    where) {
    split(place[gate] ? place[gate] : place[entity], where, ":")
    return where[1]
}

# In lower case, with no comments.
function vhdl_in(path,    whole_path, text) {
    if (path != "" && !(path in source_text)) {
        whole_path = path ~ /^\// ? path : folder "/" path
        RS = "\001"
        getline text < whole_path
        close(whole_path)
        gsub(/--[^\n]*|[\r\n]/, " ", text)
        source_text[path] = tolower(text)
    }
    return source_text[path]
}

# From the colon to the semicolon, or "". GHDL may put labels before an object's name, and the
# number of a part after it.
function declaration(path, object,    text) {
    sub(/[.]%[0-9]+$/, "", object)
    sub(/.*[.]/, "", object)
    text = vhdl_in(path)
    if (object !~ /^[a-z0-9_]+$/ ||
        !match(text, "(signal|variable|constant)([^:;]*[ \t,])" object "([ \t,][^:;]*)?:"))
        return ""
    text = substr(text, RSTART + RLENGTH)
    return substr(text, 1, index(text, ";") - 1)
}
