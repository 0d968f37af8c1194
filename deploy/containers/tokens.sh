# shellcheck shell=bash disable=SC2154,SC2207 # The key is the caller's, and od prints only numbers.
# Signs the admin's token and sign-in code as the services' Tokens class does. Expects the key in $token_key.

# Until the token is first replaced.
admin_id=00000000-0000-4000-8000-000000000001

admin() {
  echo "{\"id\":\"$admin_id\",\"name\":\"Admin\",\"role\":\"admin\",\"boardIds\":[]}"
}

admin_token() {
  sign access "{\"device\":$(admin)}"
}

# Showboard's own, which cannot be revoked. It crosses the network, so it expires.
internal_token() {
  local internal='{"id":"00000000-0000-4000-8000-000000000000","name":"Showboard","role":"admin","boardIds":[]}'
  sign access "{\"device\":$internal,\"expires\":\"$(in_seconds 900)\"}"
}

# sign_in_code [SECONDS_VALID]
sign_in_code() {
  sign sign-in "{\"device\":$(admin),\"expires\":\"$(in_seconds "${1:-86400}")\"}"
}

in_seconds() {
  local end=$(($(date +%s) + $1)) format=+%Y-%m-%dT%H:%M:%SZ
  date -u -d "@$end" $format 2>/dev/null || date -u -r "$end" $format
}

# sign PURPOSE CLAIMS
sign() {
  local payload
  payload=$(printf %s "$2" | base64url)
  echo "$payload.$(hmac "$1.$payload" | base64url)"
}

base64url() {
  openssl base64 -A | tr +/ -_ | tr -d '=\n'
}

# Spelled out, since `openssl -hmac` takes the key on its command line, where every user can read it.
hmac() {
  {
    padded_key 0x5c
    { padded_key 0x36 && printf %s "$1"; } | openssl dgst -sha256 -binary
  } | openssl dgst -sha256 -binary
}

padded_key() {
  local bytes index escape
  bytes=($(printf %s "$token_key" | od -An -v -tu1))
  [[ ${#bytes[@]} -le 64 ]] || bytes=($(printf %s "$token_key" | openssl dgst -sha256 -binary | od -An -v -tu1))
  for ((index = 0; index < 64; index++)); do
    printf -v escape '\\x%02x' $((${bytes[index]:-0} ^ $1))
    printf %b "$escape"
  done
}
