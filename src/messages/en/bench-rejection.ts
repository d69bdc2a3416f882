/** Rejecting a specimen. */
export const benchRejection = {
  'bench.reject.open': 'Reject specimen',
  'bench.reject.why': 'Why is it rejected?',
  'bench.reject.other': 'Another reason',
  'bench.reject.reason': 'Reason',
  'bench.reject.confirm': 'Reject',
  'bench.reject.cancel': 'Cancel',
  'bench.reject.noReason': 'Give a reason for the rejection.',
  'bench.reject.noRoom': 'This form has no place for the reason.',
  'bench.reject.done': 'This specimen is rejected.',
  'bench.reject.note': 'Rejected: {reason}',
};
