import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { Page } from './page.jsx'

const post = JSON.parse(document.getElementById('post').textContent)

hydrateRoot(
  document.getElementById('root'),
  <StrictMode>
    <Page post={post} />
  </StrictMode>,
)
