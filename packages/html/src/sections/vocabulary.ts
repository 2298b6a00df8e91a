/** The vocabularies of HTML::HTML5::Outline's RDF, by prefix. */
export const namespaces = {
  dcmitype: 'http://purl.org/dc/dcmitype/',
  dcterms: 'http://purl.org/dc/terms/',
  outline: 'http://ontologi.es/outline#',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
}

/** The elements that the vocabulary has a relation for. Any other is an `ipart`. */
export const relations = new Set(['aside', 'blockquote', 'figure', 'section'])
