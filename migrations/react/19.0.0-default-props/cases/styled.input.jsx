import emotion from '@emotion/styled';
import styled from 'styled-components';

const Themed = styled.p``;
Themed.defaultProps = { theme: light };

const Link = styled(Anchor).attrs({ rel: 'noopener' })``;
Link.defaultProps = { theme: light, tone: 'calm' };

const Card = emotion.div({});
Card.defaultProps = { theme: light };
