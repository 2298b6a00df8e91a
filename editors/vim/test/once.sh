# once.sh FOLDER PROGRAM [ARGUMENT...]
# Run the program, or repeat from FOLDER what it gave for the same arguments, input and configuration.
# Starting Node is nearly all that these tests cost, and both editors ask the same questions.
folder=$1
shift
cat >"$folder/$$"
key=$(
  for argument; do
    case $argument in
    --from=*) cat "${argument#--from=}" ;;
    *) printf '%s\n' "$argument" ;;
    esac
  done | cat - "$folder/$$" tocsmith.config.json 2>/dev/null | cksum
)
answer=$folder/$key
if [ ! -d "$answer" ]; then
  mkdir "$answer.$$"
  "$@" <"$folder/$$" >"$answer.$$/out" 2>"$answer.$$/err"
  echo $? >"$answer.$$/status"
  mv "$answer.$$" "$answer"
fi
cat "$answer/out"
cat "$answer/err" >&2
read -r status <"$answer/status"
exit "$status"
