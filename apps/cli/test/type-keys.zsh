# Types each argument into an interactive zsh, and prints what its terminal gets.
# The shell must print <ready> whenever its line editor starts.
zmodload zsh/zpty
zpty shell zsh -f -i
for keys in "$@"; do
  zpty -w shell "$keys"
  zpty -r shell screen '*<ready>' || exit 1
  print -r -- $screen
done
zpty -d shell
