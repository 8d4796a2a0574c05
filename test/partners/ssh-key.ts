/** Made by ssh-keygen, which gave the fingerprint too. Its private half was not kept. */
export const sshKey = {
  line: 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIANN4Ncj/eeRD/u/Dui9g3B853CYcMQu9QiSQjJEuM52 desk@fir.example',
  fingerprint: 'SHA256:KAUhDhJo45oTqT2o5U1uSUK2YIdRyOaMc6pq6pdS7Rw',
};
