/** Made by ssh-keygen, which gave the fingerprint too. Its private half was not kept. */
export const sshKey = {
  line: 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIANN4Ncj/eeRD/u/Dui9g3B853CYcMQu9QiSQjJEuM52 desk@fir.example',
  fingerprint: 'SHA256:KAUhDhJo45oTqT2o5U1uSUK2YIdRyOaMc6pq6pdS7Rw',
};

/** One row of each kind that a partner has, by its type's name. */
export async function partnerRows({ act, query }, accountId) {
  await act('addPartner', { name: 'Fir', login: 'fir', kind: 'AGENT', programs: ['mo-txp'] });
  const partnerId = (await query('{ partners(search: "fir") { nodes { id } } }')).partners.nodes[0]
    .id;
  const rows = {
    addPartnerContact: { name: 'Desk', email: 'desk@fir.example' },
    addPartnerSshKey: { mode: 'TEST', publicKey: sshKey.line },
    addPartnerX12Id: { qualifier: '32', senderId: '070000001' },
    recordPartnerAgreement: { title: 'TPA', signedBy: 'Its owner', signedOn: '2026-12-01' },
    authorizePartner: { accountId, startsOn: '2026-12-01' },
  };
  for (const [name, input] of Object.entries(rows)) await act(name, { partnerId, ...input });
  const { partner } = await query(`{ partner(id: "${partnerId}") {
    contacts { id } sshKeys { id } x12Ids { id } agreements { id } authorizations { nodes { id } } } }`);
  return {
    Partner: partnerId,
    PartnerContact: partner.contacts[0].id,
    PartnerSshKey: partner.sshKeys[0].id,
    PartnerX12Id: partner.x12Ids[0].id,
    PartnerAgreement: partner.agreements[0].id,
    Authorization: partner.authorizations.nodes[0].id,
  };
}
